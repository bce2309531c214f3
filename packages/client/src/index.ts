export type { TypeDefinition } from "./custom-type.js";
export {
  type BoundOperation,
  defineOperation,
  type Operation,
  type OperationContext,
  type OperationDefinition,
} from "./operation.js";
export * from "./operations/index.js";
export type { IdealInput, Input, InRingOptions, PolynomialInput } from "./operations/inputs.js";
export type { CallOptions, SessionOptions } from "./options.js";
export { type MapOptions, Pool, type PoolOptions, type PoolProgress } from "./pool.js";
export { Ref } from "./ref.js";
export { type Code, type Evaluate, type RunResult, Session } from "./session.js";
export {
  type ExactCoordinate,
  IncompleteSolutionsError,
  type NumericalSolution,
  type NumericalSolveOptions,
  PositiveDimensionalError,
  type Solution,
  type SolveOptions,
  type SystemInput,
  type SystemOptions,
} from "./solving/types.js";
