/** The build embeds an imported `.m2` or `.sh` file as its text. */
declare module "*.m2" {
  const source: string;
  export default source;
}

declare module "*.sh" {
  const source: string;
  export default source;
}
