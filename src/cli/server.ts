import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';

const LOOPBACK = '127.0.0.1';

/** A browser keeps the playground's work by address, so the port stays the same from run to run. */
export const PLAYGROUND_PORT = 7410;

const PORTS_TRIED = 20;

/** Any other name is a web site that has pointed its own domain at this machine (DNS rebinding). */
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.xml': 'application/xml',
};

/** The file that an address names, unless it is missing, hidden or, once links are followed, outside the folder. */
async function fileAt(folder: string, url: string): Promise<string | undefined> {
  try {
    const path = decodeURIComponent(url.replace(/[?#].*/s, ''));
    if (/[\\/]\./.test(path)) return undefined;
    const root = await realpath(folder);
    const file = await realpath(join(root, path.endsWith('/') ? `${path}index.html` : path));
    return file.startsWith(root + sep) && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': CONTENT_TYPES['.txt'] }).end(`${reason}\n`);
}

/** Answers requests with the files of a folder, adding `headers` to each. */
export function fileHandler(folder: string, headers: Readonly<Record<string, string>> = {}): RequestListener {
  return async ({ method, url = '/', headers: asked }, response) => {
    if (!LOCAL_HOST.test(asked.host ?? '')) return refuse(response, 403, 'Use the address localhost.');
    if (method !== 'GET' && method !== 'HEAD') {
      return refuse(response.setHeader('Allow', 'GET, HEAD'), 405, 'Files here can only be read.');
    }
    const file = await fileAt(folder, url);
    if (!file) return refuse(response, 404, 'No such file.');
    try {
      const { size, mtimeMs } = await stat(file);
      const version = `"${size}-${mtimeMs}"`;
      const isCached = asked['if-none-match'] === version;
      response.writeHead(isCached ? 304 : 200, {
        'Content-Type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
        'Content-Length': size,
        'Cache-Control': 'no-cache',
        'X-Content-Type-Options': 'nosniff',
        ETag: version,
        ...headers,
      });
      if (isCached || method === 'HEAD') response.end();
      else await pipeline(createReadStream(file), response);
    } catch {
      // The browser hung up, or a build replaced the file.
      response.destroy();
    }
  };
}

export interface Site {
  /** Such as http://127.0.0.1:7410/. */
  readonly url: string;
  readonly port: number;
  close(): Promise<void>;
}

/** Whether the port was free. */
function listen(server: Server, port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EADDRINUSE') resolve(false);
      else reject(new Error(`Cannot serve on port ${port} (${error.code}). Choose another port.`));
    });
    server.listen(port, LOOPBACK, () => resolve(true));
  });
}

/** Serves a folder to this machine alone, on the first free port from `firstPort` on; 0 takes any. */
export async function serveFolder(folder: string, firstPort: number): Promise<Site> {
  const lastPort = Math.min(firstPort + PORTS_TRIED - 1, 65_535);
  for (let tried = firstPort; tried <= lastPort; tried++) {
    const server = createServer(fileHandler(folder));
    if (!(await listen(server, tried))) continue;
    const { port } = server.address() as AddressInfo;
    return {
      url: `http://${LOOPBACK}:${port}/`,
      port,
      close: () =>
        new Promise((resolve) => {
          server.close(() => resolve());
          server.closeAllConnections();
        }),
    };
  }
  throw new Error(`Ports ${firstPort} to ${lastPort} are all in use. Choose another port.`);
}

/** Serves the built playground, and gives the lines to print. */
export async function servePlayground(
  folder: string,
  port: number = PLAYGROUND_PORT,
): Promise<Site & { readonly announcement: string }> {
  const site = await serveFolder(folder, port);
  const moved =
    port === 0 || site.port === port
      ? ''
      : `Port ${port} is in use. Your browser keeps a separate workbook for each port.\n`;
  return { ...site, announcement: `${moved}The playground is at ${site.url} (Ctrl+C stops it).` };
}
