package org.molwright.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path DOCS = Path.of(System.getProperty("molwright.root"), "nbproject-docs/manual");

    private static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".md") && !name.equals("README.md"))
                    .toList();
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(Manual.topics()).extracting(Manual.Topic::page).containsExactlyInAnyOrderElementsOf(pages());
    }

    @Test
    void everyLinkLeadsToItsPageAndHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (String page : pages()) {
            Matcher link = Pattern.compile("href=\"([^\"#]*)#?([^\"]*)\"").matcher(Manual.html(page));
            while (link.find()) {
                String target = link.group(1).isEmpty() ? page : link.group(1);
                if (!Files.exists(DOCS.resolve(target))
                        || !(link.group(2).isEmpty()
                                || Manual.html(target).contains("<a name=\"" + link.group(2) + "\">"))) {
                    broken.add(page + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void everyLinkOfTheRepositorysPagesLeadsToAFile() throws IOException {
        Path root = DOCS.resolve("../..").normalize();
        List<String> broken = new ArrayList<>();
        try (Stream<Path> docs = Files.walk(root.resolve("nbproject-docs"))) {
            for (Path page : Stream.concat(Stream.of(root.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                Pattern.compile("]\\(([^):#]+)[)#]")
                        .matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
                        .results()
                        .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
                        .forEach(link -> broken.add(page.getFileName() + ": " + link.group(1)));
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void aLinkOutOfTheManualIsText() throws IOException {
        for (String page : pages()) {
            assertThat(Manual.html(page)).doesNotContain("href=\"../", "href=\"http");
        }
    }

    @Test
    void aSearchIgnoresCaseAndTheEndsOfLines() {
        assertThat(Manual.topicsWith("TERMINAL   carbon"))
                .extracting(Manual.Topic::page)
                .containsExactly("drawing.md");
        assertThat(Manual.topicsWith("(no such * phrase")).isEmpty();
    }
}
