/** Something typed that cannot be used. The message gives the cause; the bot adds the option and an example. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    readonly option?: string,
  ) {
    super(message);
  }
}

const MAX_QUOTED = 40;

export function quoted(text: string): string {
  const characters = [...text];
  return `“${characters.length > MAX_QUOTED ? `${characters.slice(0, MAX_QUOTED).join('')}…` : text}”`;
}
