-- Made from include/gametheory.h by `make header`; do not edit.

document {Key => flatten {"further calls", SummaryAnswer, keysOf {gameSummary}}, Headline => "the calls that follow the C library"
    , PARA {"A game is a list of tensors, and a model is as for ", TO spohnCI, ". An answer is a hash table."}
    , glossary {("gameSummary(game)", "Finds the equilibria, the dominated strategies, and the best and worst correlated welfare, all within the time limit, or within ten seconds if there is none. What a limit leaves open is marked, and is no error. Undefined over ZZ/p and with parameters.")}
    , PARA {TT "SummaryAnswer", " -- ", "The equilibria of a game, its dominated strategies and the range of its correlated welfare."}
    , glossary {("\"complete\"", "Whether nothing is left open.")}
    , glossary {("\"proved\"", "Whether no part rests on a random choice.")}
    , glossary {("\"text\"", "One screen of text in the game's labels. Many equilibria are shown by orbit.")}
    , glossary {("\"html\"", "That screen as a fragment of HTML.")}
    , glossary {("\"json\"", "JSON with the keys version, complete, proved, equilibria, dominance, best_welfare and worst_welfare. An answer that is left open is null.")}
}
