using System.Collections.Immutable;
using System.Globalization;
using System.Numerics;
using CsCheck;

namespace CommandRunner.Tests;

public sealed class TextFormTests
{
    private static readonly CultureInfo[] Cultures = CultureInfo.GetCultures(CultureTypes.AllCultures);
    private static readonly Gen<float> Floats = Gen.Float.Where(number => !float.IsNaN(number));
    private static readonly Gen<double> Doubles = Gen.Double.Where(number => !double.IsNaN(number));
    private static readonly Gen<string> Texts = Gen.OneOf(Gen.String[Gen.Char, 0, 8], Gen.String[Gen.Char["\"\\/,[] \n\tu0\ud800\udc00"], 0, 8]);
    private static readonly Gen<string> Paths = Gen.String[Gen.Char["ab é,'[ı"], 0, 8].Select(name => $"f{name}x");
    private static readonly Gen<Color3> Colors = Gen.Select(Gen.Float[0, 1], Gen.Float[0, 1], Gen.Float[0, 1], (r, g, b) => new Color3(r, g, b));
    private static readonly Gen<Span2> Spans = Gen.Select(Gen.Int, Gen.Int, (from, to) => new Span2(from, to));
    private static readonly Gen<Sides> AnySides = Gen.Int[0, 7].Select(bits => (Sides)bits);

    [Fact]
    public void Every_single_value_reads_back_equal_under_any_culture()
    {
        ReadsBack(Kinds.Definition, Texts, (values, text) => values with { Title = text, Notes = text, Material = text });
        ReadsBack(Kinds.Definition, Doubles, (values, number) => values with { Free = number, Health = number });
        ReadsBack(Kinds.Definition, Gen.Select(Gen.Decimal, Gen.Long[0, long.MaxValue]), (values, pair) =>
            values with { Price = pair.Item1, Large = pair.Item2 });
        ReadsBack(Kinds.Definition, Gen.Int[0, 10], (values, n) => values with { Mix = n / 10.0, Level = (byte)n, Tick = n > 5, Toggle = n < 5, PickedX = -n });
        ReadsBack(Kinds.Definition, Gen.Select(Gen.Enum<Axis>(), AnySides), (values, pair) => values with { Direction = pair.Item1, Sides = pair.Item2 });
        ReadsBack(Kinds.Definition, Colors, (values, color) => values with { Color = color, PickedTint = color });
        ReadsBack(Kinds.Definition, Gen.Select(Gen.TimeSpan, Gen.DateTime), (values, pair) => values with { Delay = pair.Item1, When = pair.Item2 });
        ReadsBack(Kinds.Definition, Paths, (values, path) => values with { Address = new($"https://example.org/{path}") });
        ReadsBack(Shapes.Definition, Paths, (values, path) => values with { Output = new(path) });
        ReadsBack(Shapes.Definition, Floats.Array[4], (values, parts) => values with { Offset = new(parts), Plane = new(parts) });
        ReadsBack(Shapes.Definition, Gen.Int[0, int.MaxValue].Array[3], (values, parts) => values with { Since = new(parts[0], parts[1], parts[2]) });
        ReadsBack(Shapes.Definition, Spans, (values, span) => values with { Pages = span, Chapters = [span, span] });
    }

    [Fact]
    public void Every_list_reads_back_equal_under_any_culture()
    {
        ReadsBack(Lists.Definition, Texts.Array[0, 4], (values, names) => values with { Names = names });
        ReadsBack(Lists.Definition, Gen.Int[1, 9].List[0, 4], (values, ids) => values with { Ids = ids });
        ReadsBack(Lists.Definition, Doubles.Array[0, 4], (values, weights) => values with { Weights = ImmutableArray.Create(weights) });
        ReadsBack(Lists.Definition, Gen.Bool.Nullable().Array[0, 4], (values, votes) => values with { Votes = votes });
        ReadsBack(Lists.Definition, Colors.Array[0, 4], (values, colors) => values with { Colors = colors });
        ReadsBack(Lists.Definition, Floats.Array[2].Select(parts => new Vector2(parts)).Array[0, 4], (values, points) => values with { Points = points });
        ReadsBack(Lists.Definition, Paths.Select(path => new FileInfo(path)).Array[0, 4], (values, files) => values with { Files = files });
        ReadsBack(Lists.Definition, AnySides.Array[0, 4], (values, faces) => values with { Faces = faces });
        ReadsBack(Lists.Definition, Gen.Enum<Axis>().Array[0, 4], (values, axes) => values with { Axes = axes });
    }

    /// <summary>Writes each value under one culture, and reads it under another.</summary>
    private static void ReadsBack<TArguments, TResult, T>(CommandDefinition<TArguments, TResult> command, Gen<T> samples, Func<TArguments, T, TArguments> fill)
        where TArguments : class, new()
    {
        var runner = new Rig().Runner;
        var random = new PCG(1, 1);
        for (var i = 0; i < 100; i++)
        {
            var written = fill(new(), samples.Generate(random, null, out _));
            var read = new TArguments();
            foreach (var argument in command.Schema.Arguments.Where(argument => argument.IsInput))
            {
                var property = typeof(TArguments).GetProperty(argument.Name)!;
                CultureInfo.CurrentCulture = Cultures[random.Next((uint)Cultures.Length)];
                if (runner.FormatArgument(command, argument.Name, property.GetValue(written)) is { } text)
                {
                    CultureInfo.CurrentCulture = Cultures[random.Next((uint)Cultures.Length)];
                    Assert.True(runner.TryParseArgument(command, argument.Name, text, out var value, out var error), error);
                    property.SetValue(read, value);
                }
            }

            Assert.Equal(written, read);
        }
    }
}
