using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using CommandRunner.Panel.Components;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace CommandRunner.Panel.Tests;

/// <summary>What the tool relies on.</summary>
public sealed class ExtensionTests : PanelBench
{
    [SkippableFact]
    public async Task Slots_and_styles_show_and_a_swapped_catalog_waits_for_the_run_and_lets_the_old_one_go()
    {
        var extension = new Extension();
        PanelVerb.AddTo(Host, _ => extension);
        var tab = await OpenAsync("Slow", "--select", "Ann");
        await Expect(tab.Page.Locator(".mine")).ToHaveTextAsync(["0 Slow", "0 Slow", "0 Slow", "0 Slow"]);
        await Expect(tab.Page.Locator(".mine").First).ToHaveCSSAsync("order", "7");

        await tab.ExecuteAsync();
        await Expect(tab.Page.Locator("progress")).ToBeVisibleAsync();
        var (swap, context) = SwapInCopy(extension);
        await tab.Button("Log", "Clear").ClickAsync();
        await Expect(tab.Field("Log")).ToHaveTextAsync("");
        Assert.False(swap.IsCompleted);
        Yard.Gate.Release();
        await Expect(tab.Commands).ToHaveTextAsync(["Oddities"]);
        await Expect(tab.Page.Locator(".mine").First).ToHaveTextAsync("1");

        await tab.ChooseAsync("Oddities");
        await tab.Field("Maybe").SelectOptionAsync("Z");
        await tab.ExecuteAsync();
        await Expect(tab.Outcome).ToContainTextAsync("|Z|");
        await extension.Panel.ReplaceCatalogAsync(Tools.All);
        await Expect(tab.Commands).ToHaveCountAsync(Tools.All.Count);
        await Expect(tab.Field("Maybe")).ToHaveValueAsync("Z");
        await EventuallyAsync(false, () =>
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
            return context.IsAlive;
        });
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (Task Swap, WeakReference Context) SwapInCopy(Extension extension)
    {
        var context = new AssemblyLoadContext("copy", isCollectible: true);
        var tools = context.LoadFromAssemblyPath(typeof(Tools).Assembly.Location).GetType(typeof(Tools).FullName!)!;
        extension.Swaps++;
        var swap = extension.Panel.ReplaceCatalogAsync(new((CommandDefinition)tools.GetProperty(nameof(Tools.Oddities))!.GetValue(null)!));
        context.Unload();
        return (swap, new(context, trackResurrection: true));
    }

    private sealed class Extension : PanelExtension
    {
        public PanelSession Panel { get; private set; } = null!;

        public int Swaps { get; set; }

        public override string Styles => ".mine { order: 7; }";

        public override Type Toolbar => typeof(Mine);

        public override Type Banner => typeof(Mine);

        public override Type Sidebar => typeof(Mine);

        public override Type CommandHeader => typeof(Mine);

        public override Task RunAsync(PanelSession panel, CancellationToken closing)
        {
            Panel = panel;
            return Task.Delay(Timeout.Infinite, closing);
        }
    }

    private sealed class Mine : PanelComponent
    {
        [Inject]
        private Extension Extension { get; set; } = null!;

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenElement(0, "p");
            builder.AddAttribute(1, "class", "mine");
            builder.AddContent(2, $"{Extension.Swaps} {Panel.Form?.Name}");
            builder.CloseElement();
        }
    }
}
