/** The build turns an imported `.m2` file into a module (scripts/m2-modules.mjs). */
declare module "*.m2" {
  const module: import("@m2js/protocol/internal").M2Module;
  export default module;
}

/** The build embeds an imported `.sh` file as its text. */
declare module "*.sh" {
  const source: string;
  export default source;
}
