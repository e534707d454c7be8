using CommandRunner.Files;
using CommandRunner.Panel;
using CommandRunner.Panel.Tests;

var exitCode = await new CommandHost(Tools.All).WithWorkspace(FileWorkspace.Open).WithPanel().RunAsync(args);
Console.WriteLine(string.Join('\n', AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetName().Name)));
return exitCode;
