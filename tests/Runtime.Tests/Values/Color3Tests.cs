using CsCheck;

namespace CommandRunner.Tests;

public sealed class Color3Tests
{
    [Theory]
    [InlineData("#FF7A00", "#FF7A00")]
    [InlineData(" ff7a00 ", "#FF7A00")]
    [InlineData("#F70", "#FF7700")]
    [InlineData("255,122,0", "#FF7A00")]
    [InlineData("RGB( 255, 122 , 0 )", "#FF7A00")]
    [InlineData("Color3.new(1, 0.5, 0)", "#FF8000")]
    [InlineData("Bright red", "#C4281C")]
    [InlineData("institutional WHITE", "#F8F8F8")]
    [InlineData("Light green (Mint)", "#C2DAB8")]
    public void Each_text_form_is_read(string text, string hex) => Assert.Equal(hex, Color3.Parse(text).ToHex());

    [Theory]
    [InlineData("")]
    [InlineData("#")]
    [InlineData("123")]
    [InlineData("#FF7A0")]
    [InlineData("#GGGGGG")]
    [InlineData("256,0,0")]
    [InlineData("-1,0,0")]
    [InlineData("1,2")]
    [InlineData("1,2,3,4")]
    [InlineData("0.5,0.5,0.5")]
    [InlineData("rgb(1,2,3")]
    [InlineData("Color3.new(2, 0, 0)")]
    public void Other_text_is_refused(string text)
    {
        Assert.False(Color3.TryParse(text, out _));
        Assert.Contains("#FF7A00", Assert.Throws<FormatException>(() => Color3.Parse(text)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Channels_are_fractions()
    {
        Assert.Equal(new Color3(1, 0.2f, 0), Color3.FromRgb(255, 51, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Color3.FromRgb(0, 256, 0));
    }

    [Fact]
    public void Any_color_is_saved_exactly()
    {
        var runner = new Runner(Tools.All);
        var channel = Gen.Single[0, 1];
        var random = new PCG(1, 7);

        for (var i = 0; i < 300; i++)
        {
            var color = Gen.Select(channel, channel, channel, (r, g, b) => new Color3(r, g, b)).Generate(random, null, out _);
            Assert.Equal(color, Color3.Parse(runner.FormatArgument(Kinds.Definition, "Color", color)!));
        }
    }
}
