using Microsoft.CodeAnalysis.CSharp;

namespace CommandRunner.Generators.Tests;

public sealed class OldLanguageTests
{
    [Fact]
    public void The_code_for_every_kind_of_argument_is_CSharp_9()
    {
        var program = new TestCompilation(OldProgram.Source) { Language = LanguageVersion.CSharp9 }.Generate().Load();

        Assert.Equal(OldProgram.Output, program.GetType("Old.Host.Program")!.GetMethod("Play")!.Invoke(null, null));
    }

    [Fact]
    public void Each_undoable_field_gets_a_property_as_public_as_its_type() => Assert.Equal("1 2 v Low 1 | 0 0  High 0", Evaluation.Evaluate("Box.Play()", """
        enum Level { High, Low }
        public partial class Box
        {
            [Undoable] private int _x, m_y;
            [Undoable] string? value;
            [Undoable] Level __level;
            [Undoable] Secret _hidden;
            public int Changes;

            private enum Secret { None }

            partial void OnXChanged(int value) => Changes = value;

            public override string ToString() => $"{X} {Y} {Value} {Level} {Changes}";

            public static string Play()
            {
                var (box, history) = (new Box(), new UndoHistory());
                using (var scope = history.Begin("Set")) { (box.X, box.Y, box.Value, box.Level, box.Hidden) = (1, 2, "v", Level.Low, 0); scope.Commit(); }
                var set = box.ToString();
                history.Undo();
                return $"{set} | {box}";
            }
        }
        """));
}
