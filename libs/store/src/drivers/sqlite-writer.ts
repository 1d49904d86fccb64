// The thread behind a ThreadConnection.
import { parentPort, workerData } from 'node:worker_threads';
import { type ConnectionSettings, LocalConnection } from './sqlite-connection';
import type { Reply, Request } from './sqlite-thread';

let connection: LocalConnection | undefined;

async function answer(request: Request): Promise<Reply> {
  try {
    if ('close' in request) {
      await connection?.close();
      return {};
    }
    connection ??= new LocalConnection(workerData as ConnectionSettings);
    if ('execute' in request) return { result: await connection.execute(request.execute) };
    await connection.script(request.script);
    return {};
  } catch (error) {
    const { message, code, rawCode } = error as NonNullable<Reply['error']>;
    return { error: { message, code, rawCode } };
  }
}

parentPort?.on('message', (request: Request) => void answer(request).then((reply) => parentPort?.postMessage(reply)));
