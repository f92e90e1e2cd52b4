import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { encodingOf } from '../../input/encoding.js';

async function* decoded(input: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of input) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    yield decoder.decode(chunk, { stream: true });
  }
}

/** The lines of standard input that are not blank: with a prompt on a terminal, and in any Unicode encoding from a pipe. */
export async function* inputLines(): AsyncGenerator<string> {
  const { stdin, stderr } = process;
  const reader = stdin.isTTY
    ? createInterface({ input: stdin, output: stderr, prompt: '> ' })
    : createInterface({ input: Readable.from(decoded(stdin)), crlfDelay: Number.POSITIVE_INFINITY });
  let isOpen = stdin.isTTY;
  reader.once('close', () => {
    isOpen = false;
  });
  if (isOpen) {
    stderr.write('Type a command or a question. /help lists the commands; Ctrl+D leaves.\n');
    reader.prompt();
  }
  for await (const line of reader) {
    if (/[^\s\p{C}]/u.test(line)) yield line;
    if (isOpen) reader.prompt();
  }
}
