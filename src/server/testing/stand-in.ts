import { once } from 'node:events';
import { createServer } from 'node:http';

/** A server on loopback in the place of a source. Set `answer` to change what it does. */
export async function standIn(answer) {
  const server = createServer((request, response) => {
    site.asked.push(request.url);
    site.answer(response, request);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site = {
    answer,
    asked: [],
    url: new URL(`http://127.0.0.1:${server.address().port}/report.pdf`),
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
  return site;
}
