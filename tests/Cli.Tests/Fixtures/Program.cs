using CommandRunner.Cli;
using CommandRunner.Cli.Tests;
using CommandRunner.Files;

var exitCode = await new CommandHost(Tools.All).WithWorkspace(FileWorkspace.Open).RunAsync(args);
if (Environment.GetEnvironmentVariable("LIST_ASSEMBLIES") is not null)
{
    Console.WriteLine(string.Join('\n', AppDomain.CurrentDomain.GetAssemblies().Select(assembly => assembly.GetName().Name)));
}

return exitCode;
