namespace CommandRunner.Analyzers;

/// <summary>Why each rule exists. An editor shows this under the message, with no need of a link.</summary>
internal static class RuleDescriptions
{
    public static string? Of(string id) => id switch
    {
        "CMDR001" => "Code is generated into each command, catalog and owner of an [Undoable] member, so that type and every type around it must be partial.",
        "CMDR002" => "The runner makes an instance for each run. The class must be reachable from a catalog, and have one constructor that services can fill.",
        "CMDR003" => "A command needs a Run, its own or inherited, unless it is an abstract base or sets DisableExecuteButton.",
        "CMDR004" => "Hosts find a command by its name, which compares without case and has no namespace.",
        "CMDR005" => "The generator adds members to each command, record and catalog, and their names cannot be used for anything else.",
        "CMDR006" => "Arguments and hooks are read only in a class that is itself marked [Command]. The attribute is not inherited.",
        "CMDR007" => "Debug = true makes hosts trace every hook with its values, which is seldom wanted in a release.",
        "CMDR008" => "Tags that start with @ choose the catalog lists that have a command. With an unknown one, the command stays on the server.",
        "CMDR009" => "The generator writes the setter that records each change, so it needs an instance member of a class that leaves the setter to it.",
        "CMDR101" => "Hooks are found by name, in the command and its bases: Validate, Run, OnExecuted, OnError, OnSelected, OnDeselected and On<Argument>Changed.",
        "CMDR102" => "A hook may leave out any parameter, and those that it keeps stay in order: props, arguments, the hook's own value, a cancellation token.",
        "CMDR103" => "Hooks and buttons are found by name alone, so each must be the only method of that name in its class.",
        "CMDR104" => "On<Name>Changed is called only if the class declares or inherits an argument of exactly that name.",
        "CMDR105" => "The changes of an async void method would miss the undo step, and its exceptions would end the process.",
        "CMDR106" => "Validate, Run, OnExecuted and OnError share one instance for one run. Every other hook call, and the next run, gets a fresh one.",
        "CMDR107" => "An argument's property is a copy on an instance that is thrown away after the hook. The form, the saved values and ArgumentResult never see it.",
        "CMDR201" => "Each kind of argument has a control and a text form, which fit only some types.",
        "CMDR202" => "Min cannot be above Max, Step must be above zero, and the argument's type must hold all three.",
        "CMDR203" => "A run with a value that its argument does not accept is rejected, and that goes for the default too.",
        "CMDR204" => "A dropdown takes its options from one place: the attribute's values, the member that OptionsFrom names, or its enum.",
        "CMDR205" => "A picker captures the value of one named property or attribute from the selection.",
        "CMDR206" => "The runner gives each argument its value through an instance property that it can read and set.",
        "CMDR207" => "Defaults are worked out before any instance of the command exists, so they cannot use one.",
        "CMDR208" => "SetLabelText and Output find their argument by name, and throw if it is missing or of another kind.",
        "CMDR209" => "Hosts and saved values name arguments without case, and the command line spells them in kebab case.",
        "CMDR210" => "A slider moves by its step, which is 1 unless it is set. A range no wider than that has nothing between its ends.",
        "CMDR211" => "A short flag or a position is how the command line finds an argument, so each must be valid and belong to one argument.",
        "CMDR212" => "Parse, Format and VisibleWhen name members that generated code calls, so each must exist and have the signature that its option needs.",
        "CMDR213" => "Annotations are turned into checks while compiling. One that is unknown, or that does not fit the argument's type, checks nothing.",
        "CMDR214" => "The runner sets each argument after the constructor has run, so a starting value counts only if it can be read as the default.",
        "CMDR215" => "Descriptions are copied from doc comments while compiling, and those of another project cannot be read then.",
        "CMDR301" => "A command is on the chain during its Validate, Run and OnExecuted. Running it again then throws CommandCycleException.",
        "CMDR302" => "A call by name throws if the runner's catalog has no such command. Suppress this if the command joins the catalog only at run time.",
        "CMDR303" => "Values that are passed by name are checked only when the call is made, and one that does not fit rejects the run.",
        "CMDR304" => "A command that is run from a hook must end before that hook does, or its changes belong to no undo step.",
        "CMDR305" => "A command without the @client tag is missing from a catalog's Client list, so a client command cannot count on it.",
        "CMDR306" => "An instance that the runner did not make skips the command's argument checks, its hooks and the cycle check.",
        "CMDR307" => "The typed form is checked by the compiler, follows renames and returns a typed result.",
        "CMDR501" => "Undo reverts only what was recorded: [Undoable] properties, the undoable collections, and calls of UndoScope.Set and UndoScope.Record.",
        _ => null,
    };
}
