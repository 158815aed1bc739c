;;; main-job.el --- The main job, through Eglot  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'eglot)
(require 'ert)

(defconst nfa-test-patience 90 "Seconds to wait for the server.")

(defun nfa-test-await (what test)
  "Do what an idle Emacs does until TEST passes, or fail, naming WHAT."
  (let ((deadline (+ (float-time) nfa-test-patience)))
    (while (not (funcall test))
      (when (> (float-time) deadline) (ert-fail (list what (nfa-test-problems) (buffer-string))))
      ;; Batch mode is never idle, so the timers that send edits and start Flymake are run by hand.
      (mapc #'timer-event-handler (copy-sequence timer-idle-list))
      (accept-process-output nil 0.05))))

(defun nfa-test-problems ()
  "The texts that are underlined as errors or warnings."
  (sort (cl-loop for problem in (flymake-diagnostics)
                 unless (eq (flymake-diagnostic-type problem) 'eglot-note)
                 collect (buffer-substring-no-properties (flymake-diagnostic-beg problem)
                                                         (flymake-diagnostic-end problem)))
        #'string<))

(defun nfa-test-go-to (text)
  "Put the cursor at the start of TEXT, which starts a line."
  (goto-char (point-min))
  (re-search-forward (concat "^" (regexp-quote text)))
  (beginning-of-line))

(defun nfa-test-act (title)
  "Take the code action at the cursor whose title starts with TITLE."
  (cl-letf (((symbol-function 'completing-read)
             (lambda (_prompt actions &rest _) (car (all-completions title actions))))
            ((symbol-function 'y-or-n-p) (lambda (_prompt) t))
            (last-nonmenu-event t))
    (call-interactively #'eglot-code-actions)))

(ert-deftest nfa-main-job ()
  (let ((eglot-sync-connect t) (eglot-connect-timeout nfa-test-patience) (jsonrpc-default-request-timeout nfa-test-patience))
    (find-file "first-steps.nfa")
    (should (eq major-mode 'nfa-mode))
    (run-hooks 'post-command-hook)
    (nfa-test-await "the server" #'eglot-current-server)
    (flymake-start)
    (nfa-test-await "both mistakes" (lambda () (equal (nfa-test-problems) '("c" "q3"))))

    (nfa-test-go-to "q -c")
    (search-forward "c")
    (replace-match "b")
    (nfa-test-await "one mistake" (lambda () (equal (nfa-test-problems) '("q3"))))
    (nfa-test-go-to "q3")
    (nfa-test-act "Remove")
    (should-not (string-match-p "^q3" (buffer-string)))

    (nfa-test-go-to "q0 -1")
    (let (hover)
      (eglot-hover-eldoc-function (lambda (text &rest _) (setq hover text)))
      (nfa-test-await "the hover" (lambda () hover))
      (should (string-match-p "{q0, q1, q2}" hover)))

    (nfa-test-act "Insert determinized table")
    (should (string-match-p "^dfa SecondLast_dfa from SecondLast" (buffer-string)))
    (should (string-match-p (regexp-quote "|  * {q0, q1, q2} | {q0, q2} | {q0, q1, q2} |") (buffer-string)))))

;;; main-job.el ends here
