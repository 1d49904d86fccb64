import { parentPort, workerData } from 'node:worker_threads';
import { extract, type Extraction } from './pdfium';

await extract(workerData as Extraction, (report) => parentPort?.postMessage(report));
