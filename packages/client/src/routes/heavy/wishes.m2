-- What a caller asks of the routes: a mutable hash table, in which only "proof" is needed.
--   "proof"       whether to use proven routes alone
--   "eliminated"  k, for only the part of the basis that is free of the first k variables
--   "leads"       true, for only the leading monomials
--   "grevlex"     the ideal's grevlex basis, if that is known
--   "tried"       its generators in grevlex, once the session has had its try at that basis
--   "strategy"    the name of the one route to take
--   "engine"      for many primes, "mathicgb" or "linear algebra", where a trial would choose

wish := (wishes, key, otherwise) -> if wishes#?key and wishes#key =!= null then wishes#key else otherwise

usesMsolve := (row, wishes) -> (
    strategy := wish(wishes, "strategy", "msolve");
    strategy === "msolve" and msolvePath() =!= null and (char ring row > 0 or not wishes#"proof"))

-- What is wanted of a whole basis.
wishedPart := (G, wishes) -> (
    part' := if wish(wishes, "eliminated", 0) > 0 then selectInSubring(1, G) else G;
    if wish(wishes, "leads", false) then leadTerm part' else part')
