# Orca runs this file at its start. It puts a transcriber in the place of the speech synthesiser, so
# that the tests need no audio and get the exact words, one utterance to a line.
import os

from orca import settings, speech, speechserver


class Transcriber(speechserver.SpeechServer):
    def speak(self, text=None, acss=None, interrupt=True):
        words = " ".join((text or "").split())
        if words:
            with open(os.environ["TRANSCRIPT"], "a", encoding="utf-8") as transcript:
                print(words, file=transcript)

    def speakCharacter(self, character, acss=None):
        self.speak(character)

    def getInfo(self):
        return ["transcriber", "transcriber"]

    def getVoiceFamilies(self):
        return []


speech.init = lambda: setattr(speech, "_speechserver", Transcriber())

for name in ("enableBraille", "enableSound", "enableKeyEcho", "sayAllOnLoad", "pageSummaryOnLoad"):
    setattr(settings, name, False)
