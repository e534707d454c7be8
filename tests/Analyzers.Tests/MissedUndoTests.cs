namespace CommandRunner.Analyzers.Tests;

public sealed class MissedUndoTests
{
    internal const string Model = """
        using System.Collections.ObjectModel;
        using System.ComponentModel;
        public struct Point { public int X; }
        public interface IShape { int Size { get; set; } }
        public partial class Box : IShape, INotifyPropertyChanged
        {
            string _name = "";
            int _depth, _weight;
            int? _area;
            public event PropertyChangedEventHandler? PropertyChanged;
            public int Field;
            public Point Corner;
            public int X { get; set; }
            public byte Shade { get; set; }
            public int Size { get; set; }
            public Box? Parent { get; set; }
            public int[] Cells { get; } = [1];
            public List<Box> Kids { get; } = [];
            public HashSet<string> Tags { get; } = [];
            public Dictionary<string, Box> Named { get; } = new();
            public ObservableCollection<int> Shown { get; } = [];
            public IList<int> Hidden { get; } = new List<int>();
            public IList<int> Safe { get; } = new UndoableList<int>();
            public UndoableList<Box> Parts { get; } = [];
            public List<Box> KidsCopy => [.. Kids];
            [Undoable] public partial int Y { get; set; }
            [Undoable] public partial Box? Lid { get; set; }
            [Undoable] public partial int[] Row { get; set; } = [];
            public string Name { get => _name; set => Store(ref _name, value); }
            public int Depth { get => _depth; set { _depth = value; PropertyChanged?.Invoke(this, new(nameof(Depth))); } }
            public int TwiceY { get => Y * 2; set { Y = value / 2; _area = null; } }
            public Box Clone() => new() { X = X };
            public void MoveBy(int by) => X += by;
            public void Lift() { Y++; _area = null; }
            public void Weigh(int weight) { UndoScope.Record(this, _weight, weight, static (box, value) => box._weight = value); _weight = weight; }
            public int Area() => _area ??= X * Y;
            void Store(ref string field, string value) { UndoScope.Record(this, field, value, static (box, name) => box.Name = name); field = value; }
        }
        public sealed class Scene : CommandWorkspace
        {
            public List<Box> Boxes { get; } = [];
            public UndoableList<Box> Placed { get; } = [];
            public List<string> EditLog { get; } = [];
            public static Scene Of(Props p) => (Scene)p.Workspace;
            public Box Spawn() { var box = new Box(); Placed.Add(box); return box; }
            public Box Find(int x) => Boxes.First(box => box.X == x);
        }
        static class Help
        {
            public static IEnumerable<Box> Boxes(this Props p) => p.Selected.OfType<Box>();
            public static IEnumerable<Box> Tree(this Box box) { yield return box; foreach (var kid in box.Kids.SelectMany(Tree)) yield return kid; }
            public static void Zero(Box box) => box.X = 0;
            public static void Each(Props p, Action<Box> edit) { foreach (var box in p.Boxes()) edit(box); }
            public static void Keep(Box box) { var x = box.X; UndoScope.Record(() => box.X = x, () => { }); }
        }
        """;

    [Theory]
    [InlineData("{|box.X|} = 1;")]
    [InlineData("{|box.Field|}++; ({|box.X|}, box.Y) = (1, 2); int.TryParse(\"1\", out {|box.Field|});")]
    [InlineData("{|box.Corner.X|} += 1; {|box.Cells[0]|} = 1; {|box.Cells[^1]|} = 1; {|box.Named[\"a\"]|} = box;")]
    [InlineData("{|box.Depth|} = 1; {|box.Parent!.X|} = 1; box.Parent?{|.X|} = 1;")]
    [InlineData("{|box.Kids.Add(new())|}; {|box.Tags.Clear()|}; {|box.Shown.Move(0, 1)|}; {|box.Hidden.Add(1)|}; {|Array.Sort(box.Cells)|};")]
    [InlineData("var kids = box.Kids; {|kids.RemoveAt(0)|}; {|kids[0].X|} = 1;")]
    [InlineData("box.Y = 1; box.Name = \"a\"; box.Weigh(1); box.Parts.Add(new()); {|box.X|} = 1;")]
    [InlineData("foreach (Box each in p.Selected) {|each.X|} = 1;")]
    [InlineData("foreach (var each in p.Selected.OfType<Box>().Where(b => b.X > 0).OrderBy(b => b.X).ToList()) {|each.X|} = 1;")]
    [InlineData("foreach (var (each, i) in p.Boxes().Select((b, i) => (b, i))) {|each.X|} = i;")]
    [InlineData("foreach (var entry in from b in p.Boxes() let x = b.X where x > 0 select new { b, x }) {|entry.b.X|} = entry.x;")]
    [InlineData("foreach (var group in p.Boxes().GroupBy(b => b.Y)) {|group.First().X|} = 1;")]
    [InlineData("foreach (var (_, each) in box.Named) {|each.X|} = 1; if (box.Named.TryGetValue(\"a\", out var a)) {|a.X|} = 1;")]
    [InlineData("foreach (var each in box.Tree()) {|each.X|} = 1; foreach (var kid in box.KidsCopy) {|kid.X|} = 1;")]
    [InlineData("if (p.FirstSelected is not Box { Parent: { } parent } first) return; {|first.X|} = 1; {|parent.X|} = 1;")]
    [InlineData("switch (p.Selected[0]) { case Box each: {|each.X|} = 1; break; } if (p.Selected is [Box only]) {|only.X|} = 1;")]
    [InlineData("p.Boxes().ToList().ForEach(b => {|b.X|} = 1); Parallel.ForEach(p.Boxes(), b => {|b.X|} = 1);")]
    [InlineData("{|p.Boxes().ToList().ForEach(Help.Zero)|}; {|Help.Zero(box)|}; {|box.MoveBy(1)|}; Help.Each(p, b => {|b.X|} = 1);")]
    [InlineData("Go(box); void Go(Box b) { {|b.X|} = 1; b.Kids.ForEach(Go); }")]
    [InlineData("for (var b = box; b is not null; b = b.Parent) {|b.X|} = 1;")]
    [InlineData("var todo = new Stack<Box>(); todo.Push(box); while (todo.Count > 0) {|todo.Pop().X|} = 1;")]
    [InlineData("{|Scene.Of(p).Boxes.Remove(box)|}; {|((Scene)p.Workspace).Find(1).X|} = 2; {|((Box)p.Workspace.Select(\"*\")[0]).X|} = 1;")]
    [InlineData("{|Target!.X|} = 1; {|args.Target!.X|} = 1; {|(Target ?? box).X|} = 1; {|((Box)p.Arguments[\"Target\"]!).X|} = 1;")]
    [InlineData("{|((System.Xml.Linq.XElement)p.FirstSelected!).Value|} = \"\"; {|((System.Text.StringBuilder)p.FirstSelected!).Append(1)|};")]
    [InlineData("p.SendNotification(new Notification { Buttons = [new(\"Zero\", () => {|box.X|} = 0)] });")]
    [InlineData("var other = box.Kids[0]; var x = box.X; {|box.X|} = other.X; {|other.X|} = x;")]
    public Task An_edit_that_nothing_records_is_underlined(string statements) => Live.Expect(Command(statements), Model);

    [Theory]
    [InlineData("box.Y = 1; box.Name = \"a\"; box.TwiceY = 2; box.Parts.Add(box); box.Parts[0] = box; box.Safe.Add(1); box.Lift(); box.Weigh(1); _ = box.Area();")]
    [InlineData("var made = new Box { X = box.X, Kids = { box } }; made.X = 1; made.Kids.Add(box); Help.Zero(made); made.MoveBy(1); box.Parts.Add(made);")]
    [InlineData("var copy = box.Clone(); copy.X = 1; Scene.Of(p).Spawn().X = 1; foreach (var each in p.Boxes().Select(b => b.Clone())) each.X = 1;")]
    [InlineData("Scene.Of(p).EditLog.Add(\"moved\");")]
    [InlineData("box = box.Clone(); box.X = 1;")]
    [InlineData("if (box.X > 0) box = new(); else box = box.Clone(); box.X = 1;")]
    [InlineData("var all = p.Boxes().ToList(); all.Sort(); all.Add(new()); all[^1].X = 1; var some = p.Boxes().ToArray(); some[0] = box; box.KidsCopy.Clear();")]
    [InlineData("var corner = box.Corner; corner.X = 1; var x = box.X; x++; var cells = box.Cells[..1]; cells[0] = 1; box.Cells.ToList().Add(1);")]
    [InlineData("box.Lid = new Box(); box.Lid.X = 1; box.Parts.Add(new()); box.Parts[^1].X = 1; box.Row = [1]; box.Row[0] = 2;")]
    [InlineData("foreach (var (source, copy) in p.Boxes().Zip(p.Boxes().Select(b => b.Clone()))) copy.X = source.X;")]
    [InlineData("foreach (var group in p.Boxes().GroupBy(b => b.Y).Select(g => g.ToList())) group.Clear(); p.Boxes().ToDictionary(b => b.X).Remove(1);")]
    [InlineData("var x = box.X; box.X = 1; UndoScope.Record(() => box.X = x, () => box.X = 1);")]
    [InlineData("UndoScope.Set(box, box.X, 1, static (b, x) => b.X = x);")]
    [InlineData("using (UndoScope.Suspend()) box.X = 1;")]
    [InlineData("Help.Keep(box); box.X = 1; Help.Zero(box);")]
    [InlineData("var x = box.X; box.X = 0; try { p.SendNotification($\"{box.Area()}\"); } finally { box.X = x; }")]
    [InlineData("((IShape)p.FirstSelected!).Size = 1; ((dynamic)p.FirstSelected!).X = 1;")]
    [InlineData("box.PropertyChanged += (_, _) => box.X = 1; p.Configuration.Get(\"seen\", new List<Box>()).Add(box);")]
    [InlineData("_ = box.Kids.Append(box).Reverse().Contains(box); _ = box.Name.Replace('a', 'b').Remove(0).Insert(0, \"a\");")]
    public Task Recorded_edits_and_edits_of_new_objects_are_left_alone(string statements) => Live.Expect(Command(statements), Model);

    [Theory]
    [InlineData("[Command] partial class A { void Run() { } [ButtonArgument] void Go(Props p) => {|p.Boxes().First().X|} = 1; void OnExecuted(Props p) => {|Help.Zero(p.Boxes().Last())|}; }")]
    [InlineData("[Command] partial class A { void Run() { } [InstanceArgument] public Box? T { get; init; } void OnTChanged(Box? value) => {|value!.X|} = 1; }")]
    [InlineData("[Command] partial class A { Box? _box; bool Validate(Props p) => (_box = p.FirstSelected as Box) is not null; void Run() => Edit(); void Edit() => {|_box!.X|} = 1; }")]
    [InlineData("[Command] partial class A(Scene scene) { async Task Run() { await Task.Yield(); await Task.Run(() => {|scene.Boxes.Clear()|}); } }")]
    [InlineData("[Command] abstract partial class Each { void Run(Props p) => Edit(p.Boxes().First()); protected abstract void Edit(Box b); } [Command] partial class A : Each { protected override void Edit(Box b) => {|b.X|} = 1; }")]
    [InlineData("[Command] abstract partial class Each { void Run(Props p) => {|p.Boxes().First().X|} = 1; } [Command] partial class A : Each; [Command] partial class B : Each;")]
    [InlineData("[Command] abstract partial class Each { void Run(Props p) => p.Boxes().First().X = 1; } [Command(AutoRecordChanges = false)] partial class A : Each;")]
    [InlineData("[Command(AutoRecordChanges = false)] partial class A { void Run(Props p) => p.Boxes().First().X = 1; }")]
    [InlineData("[Command] partial class A { void Run() { } void OnSelected(Props p) => p.Boxes().First().X = 1; bool Validate(Props p) => p.Boxes().First().X++ > 0; }")]
    [InlineData("[Command] partial class A(List<Box> log) { Box Run(Props p) { log.Clear(); return new(); } void OnExecuted(Box made) => made.X = 1; }")]
    public Task Only_recorded_hooks_count_and_each_edit_is_reported_once(string source) => Live.Expect(Marked(source), Model);

    [Theory]
    [InlineData("box.Depth = 1;", "class Watcher { void Watch(Box box) => box.PropertyChanged += (_, _) => UndoScope.Record(() => { }, () => { }); }")]
    [InlineData("box.Shown.Add(1);", "class Watcher { void Watch(Box box) => box.Shown.CollectionChanged += Note; void Note(object? s, EventArgs e) => UndoScope.Record(() => { }, () => { }); }")]
    [InlineData("((Tile)p.FirstSelected!).X = 1;", "class Tile { public virtual int X { get; set; } } partial class Kept : Tile { [Undoable] public override partial int X { get; set; } }")]
    [InlineData("((Tile)p.FirstSelected!).X = 1;", "class Tile(Action<int> changing) { public int X { get; set { changing(field); field = value; } } }")]
    public Task What_may_be_recorded_from_outside_is_left_alone(string statements, string other) => Live.Expect(Command(statements), Model, other);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public Task A_library_that_uses_the_runtime_is_trusted_with_all_but_its_plain_members(bool isLive)
    {
        var library = new TestCompilation(Model) { Name = "Library" }.Generate();
        var reference = isLive
            ? library.Compilation.ToMetadataReference()
            : (MetadataReference)MetadataReference.CreateFromImage(library.Emit(referenceAssembly: true));
        var command =
            Command("box.Y = 1; box.Name = \"\"; box.Depth = 1; box.Parts.Clear(); box.Lift(); {|box.X|} = 1; {|box.Field|} = 1; {|box.Kids.Clear()|};");

        return Live.Expect(new TestCompilation(command) { References = [reference] });
    }

    [Theory]
    [InlineData("{|box.X|} = 1;", "Undo will miss this edit of 'Box.X', because it is a plain auto-property. Make it an [Undoable] property, or use UndoScope.Set.")]
    [InlineData("{|box.Tags.Clear()|};", "Undo will miss this edit of 'Box.Tags', because a 'HashSet<string>' records nothing. Make it an UndoableSet, or record the change with UndoScope.Record.")]
    public async Task The_message_names_the_member_the_cause_and_the_remedy(string statements, string message) =>
        Assert.Equal(message, await Live.MessageOf(Command(statements), Model));

    [Fact]
    public Task Helpers_that_branch_without_end_are_given_up_on()
    {
        var helpers = Enumerable.Range(0, 40)
            .Select(i => $"static Box M{i}(Box b) {{ M{i + 1}(b); M{i + 1}(b.Parent!); return M{i + 1}(M{i + 1}(M{i + 1}(b))); }}");
        return Live.Expect(Marked($"[Command] partial class A {{ void Run(Props p) {{ {{|p.Boxes().First().X|}} = 1; M0(p.Boxes().First()); }} {string.Concat(helpers)} static Box M40(Box b) => b; }}"), Model);
    }

    internal static string Command(string statements) => Marked($$"""
        [Command] partial class A
        {
            [InstanceArgument] public Box? Target { get; init; }
            void Run(Props p, ArgumentResult args) { var box = (Box)p.FirstSelected!; {{statements}} }
        }
        """);

    private static string Marked(string source) => source.Replace("{|", "{|CMDR501:");
}
