-- Whether 4ti2 and PHCpack are installed where M2 runs. Debian puts a prefix on 4ti2's programs,
-- and Fedora keeps them off the PATH.
onPath := name -> run("command -v " | name | " >/dev/null 2>&1") === 0;
markov := {"4ti2-markov", "4ti2_markov", "markov", "/usr/lib/4ti2/bin/markov", "/usr/lib64/4ti2/bin/markov"};

-- M2's own releases bring 4ti2 with them.
bundled := prefixDirectory =!= null and fileExists(prefixDirectory | currentLayout#"programs" | "markov");
{bundled or any(markov, onPath), onPath "phc"}
