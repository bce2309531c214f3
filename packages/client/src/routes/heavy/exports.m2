-- What routes.m2 can call.
hashTable {
    "basis" => basisText,
    "basesModulo" => basesModulo,
    "read" => (R, text) -> (settle(); asRow(R, text)),
    "apart" => compute -> race({compute}, "favourite"),
    "hasMsolve" => () -> msolvePath() =!= null,
    "runMsolve" => (words, input') -> runHere(() -> first msolveOutputs {(words, input')})}
