using System.Text.Json.Nodes;

namespace VoleFit.Tests.Reports;

/// <summary>One small harm to a JSON document, such as an edit by hand might do.</summary>
internal static class Damage
{
    /// <summary>
    /// Does each harm in turn to the document itself, and says what it was. The harm is undone before the next. Of an
    /// array's items, the first and the last are harmed within.
    /// </summary>
    public static IEnumerable<string> EachInTurn(JsonNode node, int keysDeep, string path = "") =>
        node switch
        {
            JsonObject parts when keysDeep > 0 => OfObject(parts, keysDeep, path),
            JsonArray { Count: > 0 } items => OfArray(items, keysDeep, path),
            _ => [],
        };

    private static IEnumerable<string> OfObject(JsonObject parts, int keysDeep, string path)
    {
        for (int place = 0; place < parts.Count; place++)
        {
            (string key, JsonNode value) = parts.GetAt(place);
            parts.RemoveAt(place);
            yield return $"{path}.{key} removed";

            parts.Insert(place, key, null);
            yield return $"{path}.{key} set to null";

            parts.SetAt(place, value);
            foreach (string harm in EachInTurn(value, keysDeep - 1, $"{path}.{key}"))
            {
                yield return harm;
            }
        }
    }

    private static IEnumerable<string> OfArray(JsonArray items, int keysDeep, string path)
    {
        JsonNode[] all = [.. items];
        items.RemoveAt(all.Length - 1);
        yield return $"{path} shortened";

        items.Clear();
        yield return $"{path} emptied";

        Array.ForEach(all, items.Add);
        foreach (int index in new[] { 0, all.Length - 1 }.Distinct())
        {
            foreach (string harm in EachInTurn(all[index], keysDeep, $"{path}[{index}]"))
            {
                yield return harm;
            }
        }
    }
}
