export { fromHeader } from './from-header.js';
export { fromRequest } from './from-request.js';
export type { FetchRequest, IncomingRequest, NodeRequest } from './request.js';
