import { createServer, type Server } from 'node:http';
import sirv from 'sirv';

export const HOST = '127.0.0.1';

const ONE_YEAR = 31_536_000;

/** Serves a folder on this machine alone. Rejects with Node's own error if the port cannot be had. */
export function serve(folder: string, port: number): Promise<Server> {
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders(response, path) {
      // Files under assets/ carry a hash of their content in their names.
      const lasting = path.startsWith('/assets/');
      response.setHeader('Cache-Control', lasting ? `max-age=${ONE_YEAR}, immutable` : 'no-cache');
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });
  return new Promise((resolve, reject) => {
    const server = createServer(files);
    server.once('error', reject).listen(port, HOST, () => resolve(server));
  });
}
