import { Agent, setGlobalDispatcher } from "undici";
import { h2c, overHttp2 } from "../../support/server.ts";

if (overHttp2) setGlobalDispatcher(new Agent(h2c));
