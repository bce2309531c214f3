-- Answers m2r's requests. For each one the server sends two statements:
--   m2rintEvaluate "the user's code";
--   m2rintReport "marker";
-- They are apart because only an error that reaches the top level prints its message.
-- m2r hides names that start with m2rint from its users.
clearEcho stdio;

(m2rintEvaluate, m2rintReport) = (() -> (
  count := 0;
  outcome := null;  -- {status, name, class, class of class, text} of the last evaluation

  -- The status line is split at spaces, so a class's name must have none.
  word := x -> replace("[[:space:]]+", "", try toString x else "Thing");

  evaluate := code -> (
    count = count + 1;
    outcome = null;
    result := value code;
    -- m2r refers to results by this name. Assigning it also names a new ring, as m2r expects.
    name := "m2o" | toString count;
    m2rintResult = result;
    value(name | " = m2rintResult;");
    m2rintResult = null;
    text := try toExternalString result;
    outcome = {if text === null then "2" else "0", name, word class result, word class class result, text};
    );

  -- Prints the marker, a line of four words and the text, then the marker again.
  -- After an error there is nothing between the markers.
  report := marker -> (
    stdio << marker;
    if outcome =!= null then (
      stdio << demark(" ", take(outcome, 4)) << "\n";
      if last outcome =!= null then stdio << last outcome;
      );
    stdio << marker << flush;
    outcome = null;
    );

  (evaluate, report)))();

-- Or clearAll() would remove them, and no later request would be answered.
protect symbol m2rintEvaluate;
protect symbol m2rintReport;
