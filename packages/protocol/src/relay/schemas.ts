import * as z from "zod";
import { MAX_FRAME_BYTES, MESSAGE_BYTES } from "./frames.js";

/** The version of the wire protocol that this package speaks. */
export const PROTOCOL_VERSION = 1;

/** The port of `tcp://` and `tls://` URLs that name none. */
export const DEFAULT_PORT = 27430;

const byteCount = z.int().min(0);
const ack = z.object({ type: z.literal("ack"), received: byteCount });
const resumeTerms = z.object({
  secret: z.string(),
  server: z.string(),
  timeout: z.int32().positive(),
});

/** What a client may say. Unknown fields are dropped, so that a later version can add some. */
export const clientMessage = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("hello"),
    version: z.int(),
    token: z.string().optional(),
    resume: z.int().positive().optional(),
    queue: z.boolean().optional(),
  }),
  z.object({
    type: z.literal("resume"),
    token: z.string().optional(),
    secret: z.string(),
    server: z.string(),
    received: byteCount,
  }),
  ack,
  z.object({ type: z.literal("pong"), busy: z.boolean() }),
  z.object({ type: z.literal("interrupt") }),
  z.object({ type: z.literal("close"), force: z.boolean() }),
]);

/** What a server may say. */
export const serverMessage = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("welcome"),
    version: z.literal(PROTOCOL_VERSION),
    session: z.string(),
    frameBytes: z.int().min(MESSAGE_BYTES).max(MAX_FRAME_BYTES),
    heartbeat: z.int32().positive(),
    resume: resumeTerms.optional(),
  }),
  z.object({ type: z.literal("resumed"), received: byteCount }),
  z.object({ type: z.literal("elsewhere"), server: z.string() }),
  ack,
  z.object({
    type: z.literal("queue"),
    state: z.enum(["queued", "running"]),
    jobId: z.string(),
    waited: z.number(),
    reason: z.string().optional(),
    node: z.string().optional(),
  }),
  z.object({ type: z.literal("ready") }),
  z.object({ type: z.literal("ping") }),
  z.object({
    type: z.literal("end"),
    error: z
      .object({
        code: z.enum(["connection", "auth", "busy", "limit", "session-lost"]).catch("connection"),
        message: z.string(),
      })
      .optional(),
  }),
]);

/** On what terms a server keeps a session whose link is lost. */
export type ResumeTerms = z.infer<typeof resumeTerms>;

/** A message from a client. */
export type ClientMessage = z.infer<typeof clientMessage>;

/** A message from a server. */
export type ServerMessage = z.infer<typeof serverMessage>;
