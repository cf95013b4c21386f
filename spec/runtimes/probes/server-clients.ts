import followRedirects from 'follow-redirects';
import got from 'got';
import http from 'node:http';
import https from 'node:https';
import superagent from 'superagent';
import undici from 'undici';
import WebSocket from 'ws';
import { attemptClients } from './attempts.js';
import { confineAgents, get } from './confine.js';
import { opened, WEB_CLIENTS } from './web-clients.js';

const CLIENTS = {
  ...WEB_CLIENTS,
  'node:http': ['http', (target) => get(http, target)],
  'node:https': ['https', (target) => get(https, target)],
  'undici.fetch': ['http', (target) => undici.fetch(target)],
  'undici.request': ['http', async (target) => (await undici.request(target)).body.text()],
  got: ['http', (target) => got(target, { retry: { limit: 0 } })],
  'follow-redirects': ['http', (target) => get(followRedirects.http, target)],
  superagent: ['http', (target) => superagent.get(target)],
  ws: ['ws', (target) => opened(new WebSocket(target))],
};

export default async function (input) {
  await confineAgents(input.ports);
  https.globalAgent.options.ca = input.certificate;
  return attemptClients(CLIENTS, input);
}
