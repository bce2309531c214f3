export { type TcpCloudOptions, tcpCloud } from "./tcp-cloud.js";
