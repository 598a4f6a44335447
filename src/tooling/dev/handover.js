// Loaded into the development server. While its successor is being built it holds new requests,
// then sends them there, so that a reload meets neither a closed port nor old code.
const { Server } = require('node:http');

const { emit } = Server.prototype;
const servers = new Set();
let held;

Server.prototype.emit = function (event, ...args) {
  if (event === 'listening') servers.add(this);
  if (event !== 'request' || !held) return emit.call(this, event, ...args);
  held.push([this, ...args]);
  return true;
};

function release() {
  const requests = held ?? [];
  held = undefined;
  for (const [server, request, response] of requests) server.emit('request', request, response);
}

function retire() {
  const redirect = ([, request, response]) =>
    response
      .writeHead(307, { Location: request.url.replace(/^[/\\]+/, '/'), Connection: 'close' })
      .end();
  const closed = [...servers].map((server) => new Promise((resolve) => server.close(resolve)));
  held?.forEach(redirect);
  held = { push: redirect };
  Promise.all(closed).then(() => process.exit());
}

process.on('message', (message) => {
  if (message === 'quoin:hold') held ??= [];
  if (message === 'quoin:release') release();
  if (message === 'quoin:retire') retire();
});
