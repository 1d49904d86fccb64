import { pino } from 'pino';

export interface Log {
  event(message: string): void;
  request(facts: object, isNotable: boolean): void;
  failure(error: unknown): void;
}

/** Lines of JSON on standard error. A failure's message can quote data, so only its kind and place are logged. */
export function createLog(level = 'info'): Log {
  const logger = pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (name) => ({ level: name }) } },
    process.stderr,
  );
  return {
    event: (message) => logger.info(message),
    request: (facts, isNotable) => logger[isNotable ? 'info' : 'debug'](facts, 'request'),
    failure(error) {
      const { name, code, message = '', stack = '' } = Object(error) as Partial<NodeJS.ErrnoException>;
      logger.error({ name, code, frames: stack.replace(message, '').match(/(?<=^ +at ).*/gm) }, 'failure');
    },
  };
}
