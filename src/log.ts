type Write = (fields: Record<string, unknown>, message: string) => void;

/** The part of a logger that the bot uses. Fields never hold secrets, amounts or questions. */
export interface Log {
  info: Write;
  warn: Write;
  error: Write;
}

const ignore: Write = () => undefined;
export const SILENT_LOG: Log = { info: ignore, warn: ignore, error: ignore };

/** An error without its message, which can quote a request's body or hold a token in a URL. */
export function describeError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { error: typeof error };
  const { code, status, data, cause } = error as Error & {
    code?: unknown;
    status?: unknown;
    data?: { error?: unknown };
  };
  const frames = error.stack?.split('\n').filter((line) => /^ {4}at .*:\d+:\d+\)?$/.test(line));
  return {
    error: error.name,
    code: data?.error ?? code ?? (cause as { code?: unknown } | undefined)?.code,
    status,
    at: frames?.slice(0, 3).map((frame) => frame.trim()),
  };
}
