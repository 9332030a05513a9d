import { STATUS_CODES, type Server } from "node:http";
import { WebSocketServer } from "ws";
import type { Gate } from "./gate.js";
import { HttpError } from "./http-error.js";
import { BINARY_PROTOCOL } from "./kernels/framing.js";
import type { LabKernel } from "./kernels/lab-kernel.js";
import type { Sessions } from "./kernels/sessions.js";

/** The kernel that a URL asks for. JupyterLab also listens for events, of which we have none. */
function kernelAt(url: string, running: Sessions): LabKernel | undefined {
  const [path] = url.split("?");
  if (path === "/api/events/subscribe") return undefined;
  const id = /^\/api\/kernels\/([^/]+)\/channels$/.exec(path)?.[1];
  if (!id) throw new HttpError(404, "There is no such WebSocket.");
  return running.kernel(id);
}

export function acceptWebSockets(server: Server, gate: Gate, running: Sessions): WebSocketServer {
  const sockets = new WebSocketServer({
    noServer: true,
    handleProtocols: (offered) => offered.has(BINARY_PROTOCOL) && BINARY_PROTOCOL,
  });
  server.on("upgrade", (request, connection, head) => {
    connection.on("error", () => connection.destroy());
    try {
      gate.check(request);
      const kernel = kernelAt(request.url ?? "", running);
      sockets.handleUpgrade(request, connection, head, (socket) => {
        socket.on("error", () => socket.terminate());
        kernel?.connect(socket);
      });
    } catch (error) {
      const status = error instanceof HttpError ? error.status : 500;
      const answer = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`;
      connection.end(answer, () => connection.destroy());
    }
  });
  return sockets;
}
