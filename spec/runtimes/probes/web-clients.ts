import axios from 'axios';
import ky from 'ky';
import { attemptClients } from './attempts.js';

export function opened(socket) {
  return new Promise((resolve, reject) => {
    socket.onopen = resolve;
    socket.onerror = reject;
  });
}

export const WEB_CLIENTS = {
  fetch: ['http', (target) => fetch(target)],
  Request: ['http', (target) => fetch(new Request(target))],
  axios: ['http', (target) => axios.get(target)],
  ky: ['http', (target) => ky(target, { retry: 0 })],
  ...(globalThis.WebSocket && { WebSocket: ['ws', (target) => opened(new WebSocket(target))] }),
};

export default (input) => attemptClients(WEB_CLIENTS, input);
