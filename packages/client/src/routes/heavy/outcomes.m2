-- How a route ends. An outcome has the "name" that the trace shows, and the "answer" or a "reason".
-- If it "is a fault", the user is warned.
--
-- exports: Outcome, answered, outrun, declined, broken, refuted, unconfirmed, reportOutcome

Outcome := new Type of HashTable

answered := answer -> new Outcome from {"name" => "answered", "answer" => answer, "reason" => null, "is a fault" => false}

withoutAnswer := (name, isFault) -> reason -> new Outcome from {"name" => name, "reason" => reason, "is a fault" => isFault}

-- Another route was quicker.
outrun := withoutAnswer("lost", false)

-- The route has found that it does not suit this ideal.
declined := withoutAnswer("failed", false)

-- A program or a process has failed.
broken := withoutAnswer("failed", true)

-- The answer is wrong.
refuted := withoutAnswer("rejected", true)

-- The answer may be right, but the check cannot tell.
unconfirmed := withoutAnswer("rejected", false)

-- Tells the trace how a route has ended, and the user if that was by a fault.
reportOutcome := (route, outcome) -> (
    reportEnd(route, outcome#"name", outcome#"reason");
    if outcome#"is a fault" then warn("The route ", route,
        if outcome#"name" === "rejected" then " gave a wrong answer" else " failed", ", so another is taken: ", outcome#"reason", "."))
