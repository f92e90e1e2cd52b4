import { parentPort } from 'node:worker_threads';
import type { ChartConfiguration } from 'chart.js';
import { drawPng } from './draw.js';

parentPort?.on('message', (config: ChartConfiguration) => parentPort?.postMessage(drawPng(config)));
