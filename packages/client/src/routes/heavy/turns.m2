-- Without forks, a long route stops now and then to give its rivals a turn.
--
-- needs: ../quick.m2
-- exports: isRivalsTurn, letRivalsRun, withRivals, basisInTurns

(rivalsTurn, isTheirTurn) := (null, false)

isRivalsTurn := () -> isTheirTurn

-- If a rival answers, this does not return: it throws to `withRivals`.
letRivalsRun := () -> if rivalsTurn =!= null then (
    isTheirTurn = true;
    rivalsTurn();
    isTheirTurn = false)

endTurns := () -> ((rivalsTurn, isTheirTurn) = (null, false);)

-- Runs a route in the session, with `turn` as what its rivals do.
withRivals := (turn, route) -> (
    atCallEnd endTurns;
    rivalsTurn = turn;
    result := catch route();
    endTurns();
    result)

-- How many seconds M2's `gb` works between two turns.
TurnLength := 0.05

-- The basis that M2's `gb` finds, with turns for the rivals.
basisInTurns := row -> (
    if rivalsTurn === null then return gb row;
    while (G := basisWithin(row, TurnLength)) === null do letRivalsRun();
    G)
