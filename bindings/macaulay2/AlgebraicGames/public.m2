-- Made from include/gametheory.h by `make header`; do not edit.

export {"SummaryAnswer"}
SummaryAnswer = new Type of Answer
fromEngine#"gt_summary" = (context, handle) -> new SummaryAnswer from {counterpart => handle
    , "complete" => plainSummaryIsComplete handle
    , "proved" => plainSummaryIsProved handle
    , "text" => plainSummaryToString handle
    , "html" => plainSummaryToHtml handle
    , "json" => plainSummaryToJson handle
}
toEngine#"gt_summary" = (context, answer, game) -> answer.counterpart

export {"gameSummary"}
gameSummary = methodWithOptions(Thing, limitOptions | {})
gameSummary(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_summary"(context, plainGameSummary(context, toEngine#"gt_game"(context, theGame, theGame))))

