package diag

// Faults in a command's arguments.
var (
	WrongCall = fault("usage", "コマンドの書き方が違います（{1}）。", "{1}",
		"{2} で使い方を確かめてください。", "see {2}")
	UnknownFlag = fault("usage", "{1} というオプションはありません。", "there is no option {1}",
		"{2} で使い方を確かめてください。", "see {2}")
	UnknownArgument = fault("usage", "「{1}」は、ここには指定できません。", "unexpected argument {1}",
		"{2} で使い方を確かめてください。空白を含む名前は \" \" で囲みます。", "see {2}; a name with spaces needs quotes")
	ArgumentMissing = fault("usage", "{1} の指定が足りません。", "expected {1}",
		"{2} で使い方を確かめてください。", "see {2}")
	FlagNeedsValue = fault("usage", "{1} の後ろの値がないか、正しくありません。", "{1} needs a valid value",
		"{2} で使い方を確かめてください。", "see {2}")
	FlagsConflict = fault("usage", "同時には指定できないオプションです（{1}）。", "{1} cannot be used together",
		"{2} で使い方を確かめてください。", "see {2}")
)
