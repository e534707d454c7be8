using System.Text.Json;
using System.Text.Json.Nodes;

namespace CommandRunner.Mcp;

/// <summary>The parts that tools' JSON Schemas have in common.</summary>
internal static class InputSchemas
{
    public const string SelectorSyntax =
        "In a folder, a selector is a path or a glob, such as docs/**/*.md. In a Roblox place it is an instance path, such as Workspace.**:BasePart.";

    public static JsonObject Select() => Texts("Selectors of what to act on: paths or globs within the workspace. Without any, nothing is selected.");

    public static JsonObject DryRun() => new() { ["description"] = "List the changes, and save nothing.", ["type"] = "boolean" };

    public static JsonObject Texts(string description) =>
        new() { ["description"] = description, ["type"] = "array", ["items"] = new JsonObject { ["type"] = "string" } };

    public static JsonObject ObjectOf(JsonObject properties) => new() { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };

    public static JsonElement ToElement(JsonNode schema) => JsonElement.Parse(JsonText.Of(schema, indented: false));
}
