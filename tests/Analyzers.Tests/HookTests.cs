namespace CommandRunner.Analyzers.Tests;

public sealed class HookTests
{
    private const string Count = "[Argument] public int Count { get; init; } ";

    [Theory]
    [InlineData("void", "OnExectued", "OnExecuted")]
    [InlineData("void", "OnExcuted", "OnExecuted")]
    [InlineData("void", "OnExecutted", "OnExecuted")]
    [InlineData("void", "OnExcetued", "OnExecuted")]
    [InlineData("void", "on_executed", "OnExecuted")]
    [InlineData("void", "OnExecute", "OnExecuted")]
    [InlineData("bool", "validate", "Validate")]
    [InlineData("Verdict", "Valdiate", "Validate")]
    [InlineData("Task<bool>", "ValidateAsync", "Validate")]
    [InlineData("bool", "CanExecute", "Validate")]
    [InlineData("void", "OnEror", "OnError")]
    [InlineData("void", "OnFailed", "OnError")]
    [InlineData("void", "OnSelect", "OnSelected")]
    [InlineData("void", "OnUnselected", "OnDeselected")]
    [InlineData("void", "OnDeSelected", "OnDeselected")]
    [InlineData("void", "OnDselected", "OnDeselected")]
    [InlineData("void", "OnCountChange", "OnCountChanged")]
    [InlineData("void", "OnCountChagned", "OnCountChanged")]
    [InlineData("void", "CountChanged", "OnCountChanged")]
    [InlineData("Task", "RunAsync", "Run")]
    [InlineData("public int", "Execute", "Run")]
    [InlineData("Task", "ExecuteAsync", "Run")]
    [InlineData("void", "OnExecute", "Run")]
    [InlineData("void", "run", "Run")]
    [InlineData("void", "Rnu", "Run")]
    [InlineData("void", "Runn", "Run")]
    public async Task A_near_miss_says_which_hook_was_meant(string returns, string written, string meant)
    {
        var message = await Live.MessageOf(Live.Command($"{Count}{returns} {{|CMDR101:{written}|}}(Props props) => throw null!;", withRun: meant != "Run"));

        Assert.EndsWith($"Did you mean '{meant}'?", message);
    }

    [Theory]
    [InlineData("void Run(Props p) => Execute(p); void Execute(Props p) { }")]
    [InlineData("void Run() { } void Execute() { } Task RunAsync() => Task.CompletedTask;")]
    [InlineData("void Run() { Action a = OnSelect; a(); } void OnSelect() { }")]
    [InlineData("void Run() { _ = nameof(OnFailed); } void OnFailed() { }")]
    [InlineData("void Run() { } void Invalidate() { } void OnDeleted() { } void OnRejected() { } void Fun() { } bool Validator() => true; bool ValidateId() => true; void Select() { }")]
    [InlineData("void Run() { } bool IsValid(string text) => true; bool validate(int a, int b) => true; public bool CanExecute() => true;")]
    [InlineData("void Run() { } void OnSizeChanged(object sender, EventArgs e) { } protected virtual void OnPropertyChanged(string name) { }")]
    [InlineData("void Run() => OnSizeChanged(); void OnSizeChanged() { }")]
    [InlineData("void Run() { } [System.Runtime.CompilerServices.ModuleInitializer] internal static void OnSelect() { } [ButtonArgument] void OnExecute() { }")]
    public Task An_ordinary_helper_is_never_flagged(string members) => Live.Expect(Live.Command(members, withRun: false));

    [Fact]
    public Task Nor_is_a_method_that_a_base_an_interface_or_another_file_accounts_for() => Live.Expect(
        """
        interface IPick { void OnSelect(Props p); }
        abstract class Base { protected abstract void OnFailed(Props p); }
        [Command] partial class A : Base, IPick
        {
            void Run() { }
            public void OnSelect(Props p) { }
            protected override void OnFailed(Props p) { }
            internal static bool CanExecute(Props p) => true;
        }
        """,
        "class Other { bool Ask(Props p) => A.CanExecute(p); }");

    [Fact]
    public Task Calling_itself_or_a_namesake_on_another_object_is_no_use() => Live.Expect(
        "class Db { public void Execute() { } } [Command] partial class A { void {|CMDR101:Execute|}(Props p) { new Db().Execute(); Execute(p); } }");

    [Theory]
    [InlineData("void Run({|CMDR102:int count|}) { }", "void Run(Props props, ArgumentResult args)")]
    [InlineData("int Run(ArgumentResult args, {|CMDR102:Props props|}) => 1;", "int Run(Props props, ArgumentResult args)")]
    [InlineData("void {|CMDR102:Run|}<T>() { }", "void Run(Props props, ArgumentResult args)")]
    [InlineData("void Run() { } {|CMDR102:void|} Validate() { }", "bool Validate(Props props, ArgumentResult args)")]
    [InlineData("int Run() => 1; void OnExecuted({|CMDR102:string r|}) { }", "void OnExecuted(Props props, ArgumentResult args, int result)")]
    [InlineData("void Run() { } void OnExecuted({|CMDR102:string r|}) { }", "void OnExecuted(Props props, ArgumentResult args)")]
    [InlineData("void Run() { } void OnError({|CMDR102:ArgumentException e|}) { }", "void OnError(Props props, ArgumentResult args, Exception error)")]
    [InlineData("void Run() { } {|CMDR102:Task|} OnSelected() => Task.CompletedTask;", "void OnSelected(Props props)")]
    [InlineData("void Run() { } void OnCountChanged({|CMDR102:string v|}) { }", "void OnCountChanged(Props props, int value)")]
    [InlineData("void Run() { } [ButtonArgument] void Go({|CMDR102:string v|}) { }", "void Go(Props props, int clickCount)")]
    public async Task A_wrong_signature_is_shown_the_right_one(string members, string right) =>
        Assert.Contains($"'{right}'", await Live.MessageOf(Live.Command(Count + members, withRun: false)));

    [Theory]
    [InlineData("void Run() { } void {|CMDR103:Run|}(Props p) { } void Run(int n) { }")]
    [InlineData("void Run() { } [ButtonArgument] void Go() { } [ButtonArgument] void {|CMDR103:Go|}(Props p) { }")]
    [InlineData("async void {|CMDR105:Run|}() => await Task.Yield();")]
    [InlineData("void Run() { } [ButtonArgument] async void {|CMDR105:Go|}() => await Task.Yield();")]
    [InlineData("void Run() { } void {|CMDR104:OnSelectionChanged|}(Props p) { }")]
    public Task Overloads_async_void_and_stray_changed_hooks_are_reported(string members) => Live.Expect(Live.Command(members, withRun: false));

    [Theory]
    [InlineData("OnCuontChanged")]
    [InlineData("OncountChanged")]
    public async Task A_changed_hook_with_a_misspelled_argument_says_which_was_meant(string name) =>
        Assert.EndsWith("Did you mean 'OnCountChanged'?", await Live.MessageOf(Live.Command($"{Count}void {{|CMDR104:{name}|}}(int value) {{ }}")));

    [Theory]
    [InlineData("[Command] abstract partial class Base { {|CMDR102:int|} Validate() => 1; void {|CMDR101:Execute|}() { } } [Command] partial class A : Base; [Command] partial class B : Base;")]
    [InlineData("[Command] abstract partial class Base { void OnExecuted(string r) { } } [Command] partial class A : Base { int {|CMDR102:Run|}() => 1; }")]
    [InlineData("[Command] abstract partial class Base { class Secret; Secret {|CMDR102:Run|}() => new(); } [Command] partial class A : Base;")]
    [InlineData("[Command] partial class Base { class Secret; Secret Run() => new(); } [Command] partial class {|CMDR102:A|} : Base;")]
    public Task An_inherited_fault_is_reported_once_where_it_is_made(string source) => Live.Expect(source);

    [Theory]
    [InlineData("int _n; void OnSelected() => {|CMDR106:_n|} = 1; int Run() => _n;")]
    [InlineData("int _n; [ButtonArgument] void Go() { this.{|CMDR106:_n|}++; } int Run() => Read(); int Read() => _n;")]
    [InlineData("List<int> Seen { get; } = []; void Run() { {|CMDR106:Seen|}.Add(1); } void OnDeselected(Props p) => p.SendNotification($\"{Seen.Count}\");")]
    [InlineData("int _n; bool Validate() { _n = 1; return true; } int Run() => _n; void OnSelected() { }")]
    [InlineData("int _n; void OnSelected() { _n = 1; Console.WriteLine(_n); } int Run() { _n = 2; return _n; }")]
    [InlineData("static int _n; void OnSelected() => _n = 1; int Run() => _n;")]
    [InlineData("readonly List<int> _log; public A(List<int> log) => _log = log; void OnSelected() { _log.Add(1); } int Run() => _log.Count;")]
    public Task State_is_reported_only_if_it_must_cross_from_one_instance_to_another(string members) => Live.Expect(Live.Command(members, withRun: false));
}
