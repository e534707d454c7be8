using Avalonia.Controls;
using Avalonia.Controls.Templates;
using Avalonia.Metadata;
using CommandRunner.Mvvm;

namespace Desktop.Views;

/// <summary>Picks the template that is keyed by an argument's control, or else the text field.</summary>
public sealed class ControlTemplates : IDataTemplate
{
    [Content]
    public Dictionary<string, IDataTemplate> Templates { get; } = [];

    public bool Match(object? data) => data is ArgumentViewModel;

    public Control? Build(object? param)
    {
        var control = ((ArgumentViewModel)param!).Control;
        var template = Templates.GetValueOrDefault(control.ToString()) ?? Templates[nameof(ArgumentControl.Text)];
        return template.Build(param);
    }
}
