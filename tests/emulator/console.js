// SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
// SPDX-License-Identifier: MIT
// The USB serial console. It enters the REPL, restarts code.py, and keeps the lines that it prints.
const { USBCDC } = require("rp2040js");

const CTRL_D = 4;
const ENTER = 13;
const ESCAPES = /\x1b\][^\x1b]*\x1b\\|\x1b\[[0-9]*[A-Z]|\r/g;

function attachConsole(chip, clock, { onStart, onEnd }) {
  const serial = new USBCDC(chip.usbCtrl);
  const after = (ms, action) => clock.createAlarm(action).schedule(ms * 1e6);
  const lines = [];
  let state = "booting";
  let line = "";

  // A host takes its time, and the firmware's USB stack counts on that.
  const onReset = chip.usbCtrl.onResetReceived;
  chip.usbCtrl.onResetReceived = () => after(15, onReset);
  function askForRepl() {
    if (state !== "booting") return;
    serial.sendSerialByte(ENTER);
    after(200, askForRepl); // a key is lost while the first run of code.py goes on
  }
  serial.onDeviceConnected = () => after(30, askForRepl);

  function onLine(text) {
    if (state === "restarting" && text.includes("code.py output:")) {
      state = "running";
      onStart();
    } else if (state === "running" && /^Code (done running|stopped)/.test(text)) {
      state = "done";
      after(50, onEnd);
    } else if (state === "running" && text) {
      lines.push(text);
    }
  }

  serial.onSerialData = (bytes) => {
    for (const character of Buffer.from(bytes).toString("latin1")) {
      if (character === "\n") {
        onLine(line.replace(ESCAPES, ""));
        line = "";
      } else {
        line += character;
      }
      if (state === "booting" && line.endsWith(">>> ")) {
        state = "restarting";
        serial.sendSerialByte(CTRL_D);
      }
    }
  };
  return lines;
}

module.exports = { attachConsole };
