using CommandRunner;
using Editor;

var crate = new Box("Crate");
var scene = new Scene { Boxes = { crate } };
var runner = new Runner(Tools.All, new RunnerOptions { Workspace = scene }) { Selection = [crate] };
runner.Notified += notification => Console.WriteLine($"> {notification.Text}");

Console.WriteLine($"Commands: {string.Join(", ", Tools.All.Names)}");
Show("At the start");

var run = runner.Execute(new Decorate.ArgumentResult { Count = 3 });
Show($"After Decorate ({run.Status}, {runner.History.UndoCount} undo step)");

runner.History.Undo();
Show("After undo");

runner.History.Redo();
Show("After redo");

return run.Status == RunStatus.Succeeded ? 0 : 1;

void Show(string moment) => Console.WriteLine($"\n{moment}:\n{scene}");
