import type { Form, Reply } from '../../reply/reply.js';

/** What the playground's server sends its page. */
export type Shown =
  | { kind: 'form'; form: Form }
  | {
      kind: 'reply';
      reply: Reply;
      /** A PNG as a data URL. */
      picture?: string;
      file?: { name: string; text: string };
      turnsPage?: boolean;
      /** After a form: the field that an error is about. */
      faultyField?: string;
    };
