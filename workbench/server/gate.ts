import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import type { RequestHandler } from "express";
import { HttpError } from "./http-error.js";

function isSame(given: string | null | undefined, secret: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given ?? ""), digest(secret));
}

/** Cookies ignore ports, so two labs on one machine need two names. */
function cookieName({ socket }: IncomingMessage): string {
  return `cahier-${socket.localPort}`;
}

function isOwnHost({ headers, socket }: IncomingMessage): boolean {
  const match = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/i.exec(headers.host ?? "");
  return match !== null && Number(match[1] ?? 80) === socket.localPort;
}

/**
 * A page on another port of this machine counts as the same site, so its images and scripts come
 * with our cookie and with no `Origin`. Only a link that the user follows may do that.
 */
function isEmbeddedElsewhere({ headers }: IncomingMessage): boolean {
  const site = headers["sec-fetch-site"] ?? "none";
  return site !== "none" && site !== "same-origin" && headers["sec-fetch-dest"] !== "document";
}

/** Decides who may talk to the server, for requests and WebSockets alike. */
export class Gate {
  readonly token: string = randomBytes(24).toString("hex");
  private readonly cookie = randomBytes(24).toString("hex");

  /** Throws unless the request may pass. */
  check(request: IncomingMessage): void {
    const { host, origin } = request.headers;
    if (!isOwnHost(request)) {
      throw new HttpError(403, "This server answers only at 127.0.0.1 or localhost, on its port.");
    }
    if ((origin !== undefined && origin !== `http://${host}`) || isEmbeddedElsewhere(request)) {
      throw new HttpError(403, "Requests from other web pages are refused.");
    }
    if (!this.hasToken(request) && !this.hasCookie(request)) {
      throw new HttpError(
        403,
        "This needs the lab's token. Open the address that Cahier printed in the terminal; it changes at every start.",
      );
    }
  }

  readonly middleware: RequestHandler = (request, response, next) => {
    this.check(request);
    if (this.hasToken(request)) {
      // Not "strict": the first visit comes from a file, and a reload of it would lack the cookie.
      response.cookie(cookieName(request), this.cookie, { httpOnly: true, sameSite: "lax" });
    }
    next();
  };

  readonly logOut: RequestHandler = (request, response) => {
    response.clearCookie(cookieName(request)).type("text");
    response.send("You are logged out. To come back, open the address that Cahier printed.");
  };

  private hasToken({ url = "", headers }: IncomingMessage): boolean {
    const inQuery = new URLSearchParams(/\?(.*)/s.exec(url)?.[1]).get("token");
    const inHeader = /^(?:token|bearer)\s+(\S+)$/i.exec(headers.authorization ?? "")?.[1];
    return isSame(inQuery, this.token) || isSame(inHeader, this.token);
  }

  private hasCookie(request: IncomingMessage): boolean {
    const expected = `${cookieName(request)}=${this.cookie}`;
    return (request.headers.cookie ?? "").split(";").some((pair) => isSame(pair.trim(), expected));
  }
}
