import { writeSync as writeBytes } from "node:fs";

const CODES = { bold: [1, 22], dim: [2, 22], red: [31, 39], cyan: [36, 39] } as const;

export type Style = (style: keyof typeof CODES, text: string) => string;

/** How to lay text out on a stream. */
export interface Terminal {
  /** Unknown if the stream is a pipe or a file. */
  readonly width: number | undefined;
  readonly style: Style;
}

export function terminalOf(stream: NodeJS.WriteStream): Terminal {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return {
    width: (stream.isTTY && stream.columns) || Number(process.env.COLUMNS) || undefined,
    style: (style, text) => (hasColour && text ? `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m` : text),
  };
}

/** Resolves once the text has left the process, or its reader has gone, as `head` does. */
export function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const ignore = () => {};
    // The callback gets the error too. Without a listener, the event would end the process.
    stream.once("error", ignore);
    stream.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) stream.off("error", ignore);
      if (error && error.code !== "EPIPE" && error.code !== "ECONNRESET") reject(error);
      else resolve();
    });
  });
}

/** Writes all of the text before it returns, so that the process may end at once. */
export function writeSync(stream: NodeJS.WriteStream & { readonly fd: number }, text: string): void {
  // A worker's streams have no descriptor.
  if (stream.fd === undefined || stream.isTTY) {
    stream.write(text);
    return;
  }
  for (let bytes = Buffer.from(text); bytes.length > 0; ) {
    try {
      bytes = bytes.subarray(writeBytes(stream.fd, bytes));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EPIPE" || code === "ECONNRESET") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Ends the process, though a library may hold it open, once pending warnings and output are written. */
export async function exit(code: number): Promise<never> {
  await new Promise(setImmediate);
  await Promise.allSettled(
    [process.stdout, process.stderr].map((stream) => stream.writableLength > 0 && write(stream, "")),
  );
  process.exit(code);
}
