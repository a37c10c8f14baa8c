// As much of the three APIs as Extract writes calls to, with the real types of parameters and results.

namespace StardewModdingAPI
{
    public abstract class Mod { public IModHelper Helper { get; internal set; } }
    public interface IModHelper { ITranslationHelper Translation { get; } }
    public interface ITranslationHelper
    {
        Translation Get(string key);
        Translation Get(string key, object tokens);
    }
    public class Translation
    {
        public static implicit operator string(Translation translation) => translation?.ToString();
    }
}

namespace Vintagestory.API.Config
{
    public static class Lang { public static string Get(string key, params object[] args) => key; }
    public static class GamePaths { }
}

namespace Terraria.Localization
{
    public static class Language
    {
        public static string GetTextValue(string key) => key;
        public static string GetTextValue(string key, object arg0) => key;
        public static string GetTextValue(string key, object arg0, object arg1) => key;
        public static string GetTextValue(string key, object arg0, object arg1, object arg2) => key;
        public static string GetTextValue(string key, params object[] args) => key;
    }
}
