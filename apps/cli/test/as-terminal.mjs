// Loaded before the command, so that tests see what a terminal would be sent, on every system and without one.
for (const stream of [process.stdout, process.stderr]) {
  Object.assign(stream, { isTTY: true, columns: Number(process.env.TEST_COLUMNS) });
}
